# syntax=docker/dockerfile:1
ARG VERSION=20
FROM --platform=$BUILDPLATFORM node:${VERSION} AS build
ENV HOME=/app \
    # a comment
    GREETING="a b=c"
env OLD some value
RUN <<EOF
ENV IN_SCRIPT=1
EOF

from scratch
LABEL "org.example.name"="app" version=1
