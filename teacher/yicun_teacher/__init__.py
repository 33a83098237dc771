"""Fine-tunes a pretrained encoder as a parser, and trains Yicun's models on what it parses."""
