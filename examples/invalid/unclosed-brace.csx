{ // the program
    a = b;
    c = d;
