FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY LICENSE tsconfig.json ./
COPY docs/examples docs/examples
COPY shared shared
COPY server server
COPY client client
RUN npm run build && npm ci --omit=dev --ignore-scripts
RUN mkdir data bin && ln -s ../dist/server/cli/main.js bin/shortlist

# The image gets Node alone, without npm, a compiler or the packages that only the build needs.
FROM debian:bookworm-slim
WORKDIR /app
COPY --from=build /usr/local/bin/node /usr/local/bin/node
COPY --from=build /source/package.json /source/LICENSE ./
COPY --from=build /source/node_modules node_modules
COPY --from=build /source/dist dist
COPY --from=build /source/docs/examples docs/examples
COPY --from=build /source/bin bin
COPY --from=build --chown=nobody:nogroup /source/data /data
ENV PATH=/app/bin:$PATH NODE_ENV=production SHORTLIST_HOST=0.0.0.0 SHORTLIST_DATA=/data
USER nobody
EXPOSE 3000
HEALTHCHECK --interval=10s --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.SHORTLIST_PORT || process.env.PORT || 3000}/healthz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["shortlist", "serve"]
