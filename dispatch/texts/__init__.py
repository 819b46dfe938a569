"""The product's Swedish and English texts, found in its source and listed for proofreading."""
