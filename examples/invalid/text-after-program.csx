{ a = b; }
This program copies b to a, and that is all.
