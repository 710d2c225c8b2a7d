// Rule 2: fields, methods, parameters, locals and labels share one name space.
class names {
    int total;
    int Total() { return 0; }    // wrong: a field has this name
    int size() { return 8; }

    void main() {
        int names;               // right: the name of the class is not declared
        names = size;            // wrong: a method is not a value
        names = total(1);        // wrong: a variable is not a method
    }
}
