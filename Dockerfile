FROM python:3.11-slim AS build
RUN pip install --no-cache-dir uv
ENV UV_PROJECT_ENVIRONMENT=/opt/tagledare UV_COMPILE_BYTECODE=1 UV_LINK_MODE=copy
WORKDIR /source
COPY pyproject.toml uv.lock ./
RUN uv sync --frozen --no-dev --no-install-project
COPY . .
RUN uv sync --frozen --no-dev --no-editable

FROM python:3.11-slim
RUN useradd --system --create-home tagledare && install -d -o tagledare -m 700 /data
COPY --from=build /opt/tagledare /opt/tagledare
ENV PATH=/opt/tagledare/bin:$PATH TAGLEDARE_HOME=/data PYTHONUNBUFFERED=1
USER tagledare
WORKDIR /data
VOLUME /data
EXPOSE 8000
ENTRYPOINT ["tagledare"]
CMD ["serve", "--host", "0.0.0.0"]
