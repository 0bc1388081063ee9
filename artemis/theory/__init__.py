"""The paper's definitions by brute force, recognition of Artemis graphs, and seeded examples of them."""
