a = b;
}
