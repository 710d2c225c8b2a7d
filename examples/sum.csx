{ a = b + c; }
