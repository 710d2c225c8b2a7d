// The shortest program.
{ }
