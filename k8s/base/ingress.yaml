apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: codeforge
  # As deploy/nginx/proxy.conf. docs/deployment.md has what another controller must do.
  annotations:
    nginx.ingress.kubernetes.io/proxy-buffering: 'off'
    nginx.ingress.kubernetes.io/proxy-read-timeout: '150'
    nginx.ingress.kubernetes.io/proxy-body-size: 100m
spec:
  rules:
    # Paths are listed so that /metrics, which takes no token, stays inside.
    - http:
        paths:
          - path: /api
            pathType: Prefix
            backend: &gateway
              service: { name: codeforge-gateway, port: { name: http } }
          - { path: /console, pathType: Prefix, backend: *gateway }
          - { path: /, pathType: Exact, backend: *gateway }
          - { path: /health, pathType: Exact, backend: *gateway }
          - { path: /ready, pathType: Exact, backend: *gateway }
