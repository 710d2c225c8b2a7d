a = b;
c = d;
