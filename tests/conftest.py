import gc

# Each process ends up holding every compiled form, and walking them took a tenth of the run.
gc.set_threshold(50_000, 20, 20)
