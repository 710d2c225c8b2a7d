## Greets the world.
class hello {
    void main() { print("hello"); }
}
