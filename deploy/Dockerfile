# From the root of the checkout:
#   docker build -f deploy/Dockerfile --target gateway -t codeforge-gateway .
#   docker build -f deploy/Dockerfile --target worker -t codeforge-worker .
ARG NODE_IMAGE=node:24.23.0-bookworm-slim

FROM ${NODE_IMAGE} AS build
RUN apt-get update \
  && apt-get install -y --no-install-recommends ca-certificates \
  && install -d -o node -g node /src /out
USER node
WORKDIR /src
COPY --chown=node:node . .
RUN sh deploy/image/assemble.sh /out && sh deploy/image/unpack-mise.sh /out/bin

FROM ${NODE_IMAGE} AS runtime
RUN apt-get update \
  && apt-get install -y --no-install-recommends ca-certificates tini \
  && rm -rf /var/lib/apt/lists/* \
  && useradd --uid 10001 --user-group --home-dir /var/lib/codeforge codeforge \
  && ln -s /app/apps/cli/bin/codeforge.js /usr/local/bin/codeforge
ENV NODE_ENV=production \
  CODEFORGE_SERVER__HOST=0.0.0.0 \
  CODEFORGE_SANDBOX__MODE=required \
  CODEFORGE_DATA_DIR=/var/lib/codeforge
# A codeforge.yaml that is mounted here is read.
WORKDIR /etc/codeforge
# Node reaps no orphans, and a sandbox that is killed leaves one.
ENTRYPOINT ["tini", "--", "codeforge"]

FROM runtime AS gateway
COPY --from=build --chown=0:0 /out/gateway /app
# By number, so that Kubernetes can tell that it is not root.
USER 10001:10001
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.CODEFORGE_SERVER__PORT || 8080}/ready`).then((r) => process.exit(r.ok ? 0 : 1))"]
CMD ["gateway"]

FROM runtime AS worker
RUN apt-get update \
  && apt-get install -y --no-install-recommends bubblewrap curl git git-lfs procps \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o 10001 -g 10001 -m 0700 /var/lib/codeforge
COPY --from=build --chown=0:0 /out/worker /app
# It installs the toolchain that a repository names. Every sandbox has /usr.
COPY --from=build --chown=0:0 /out/bin/mise /usr/local/bin/mise
USER 10001:10001
EXPOSE 9090
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.CODEFORGE_WORKERS__PORT || 9090}/ready`).then((r) => process.exit(r.ok ? 0 : 1))"]
CMD ["worker"]
