# The navigation, in reading order. A page's label is its title.
Start: [index.md, getting-started.md, concepts.md, migrating.md]
Write: [content.md, markdown.md, templates.md, assets.md, images.md, islands.md, search-and-feeds.md]
Build and publish: [watch.md, links.md, caching.md, deploying.md]
Extend: [dynamic-dependencies.md, writing-a-loader.md]
Look up: [reference.md, cli.md, errors.md, performance.md, architecture.md]
