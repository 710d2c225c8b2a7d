class hello {
    ## Greets the world.
    void main() { print("hello"); }
}
