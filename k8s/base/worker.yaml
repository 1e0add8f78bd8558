apiVersion: apps/v1
kind: Deployment
metadata:
  name: codeforge-worker
spec:
  replicas: 2
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 25% }
  selector:
    matchLabels: { app.kubernetes.io/component: worker }
  template:
    metadata:
      labels: { app.kubernetes.io/component: worker }
    spec:
      # workers.drain_seconds, and time to store the other runs' work and hand them back.
      terminationGracePeriodSeconds: 480
      # Kubernetes allows an unmasked /proc only in a user namespace.
      hostUsers: false
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/component: worker }
      # No probe cuts a long migration short here. Pods that start together take turns.
      initContainers:
        - name: migrate
          image: codeforge-worker
          args: [migrate]
          envFrom:
            - configMapRef: { name: codeforge }
            - secretRef: { name: codeforge-stores }
          resources:
            requests: { cpu: 100m, memory: 256Mi }
            limits: { memory: 512Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
      containers:
        - name: worker
          image: codeforge-worker
          envFrom:
            - configMapRef: { name: codeforge }
            - secretRef: { name: codeforge-stores }
            - secretRef: { name: codeforge-worker, optional: true }
          ports:
            - { name: http, containerPort: 9090 }
          # Never /health: it fails on every pod at once while Postgres or Redis is away.
          startupProbe:
            httpGet: { path: /live, port: http }
            periodSeconds: 2
            failureThreshold: 60
          readinessProbe:
            httpGet: { path: /ready, port: http }
            periodSeconds: 5
            timeoutSeconds: 3
          # Not /ready: a worker that is out may still hold runs, and returns by itself.
          livenessProbe:
            httpGet: { path: /live, port: http }
            timeoutSeconds: 5
            failureThreshold: 6
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
            # What bubblewrap needs: namespaces, mounts, and a /proc with nothing mounted over it.
            seccompProfile: { type: Unconfined }
            appArmorProfile: { type: Unconfined }
            procMount: Unmasked
          resources:
            requests: { cpu: '1', memory: 4Gi, ephemeral-storage: 25Gi }
            # Room for every agent at its cap: at this limit the whole container is killed.
            limits: { cpu: '4', memory: 13Gi, ephemeral-storage: 42Gi }
          volumeMounts:
            - { name: data, mountPath: /var/lib/codeforge }
            - { name: tmp, mountPath: /tmp }
      volumes:
        # Room for the cache and for every agent at its cap. The worker cannot see this limit.
        - name: data
          emptyDir: { sizeLimit: 40Gi }
        - name: tmp
          emptyDir: { sizeLimit: 1Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: codeforge-worker
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/component: worker }
