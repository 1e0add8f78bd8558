# It holds no secret and no database, and lets nothing in: an overlay supplies those.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
labels:
  - pairs: { app.kubernetes.io/name: codeforge }
    includeSelectors: true
resources:
  - namespace.yaml
  - gateway.yaml
  - worker.yaml
  - ingress.yaml
  - network-policies.yaml
configMapGenerator:
  - name: codeforge
    literals:
      # Time for the ingress to learn that a gateway is leaving, and then for a create-pr request.
      - CODEFORGE_SERVER__DRAIN_SECONDS=10
      - CODEFORGE_SERVER__FINISH_SECONDS=125
      # Short runs finish in this time. Longer ones are stored, and continue on another worker.
      - CODEFORGE_WORKERS__DRAIN_SECONDS=300
      # The worker's limits and the autoscaler's threshold follow from these.
      - CODEFORGE_WORKERS__CONCURRENCY=3
      - CODEFORGE_SANDBOX__MAX_MEMORY_MB=4096
      - CODEFORGE_SANDBOX__MAX_DISK_MB=6144
      - CODEFORGE_UPKEEP__MAX_DISK_MB=20480
