/* Core CSX-Lite for Bison. It builds nodes like ours and of their size, and prints them with --sexpr. */

%code requires {
#include <stddef.h>
#include <stdint.h>

typedef struct { uint32_t start, end; } Span;
/* As in our tree, a name holds a short text in itself, and a long one on the heap. */
typedef struct { union { char here[16]; char *heap; } text; Span span; } Name;
typedef struct {
    char sign; /* 0 for a name. */
    union { Name name; struct { uint32_t left, right; } operands; };
    Span span;
} Expr;
/* An assignment has no body. Our other kinds of statement make the node as large as this. */
typedef struct Stmt { uint32_t target, expr; struct Stmt *body; Span span; char other_kinds[40]; } Stmt;

extern char *text;
void scan(char *buffer, size_t size);
}

%code {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int yylex(void);
static void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }

char *text;
static Expr *exprs;
static Stmt *stmts;
static uint32_t expr_count, stmt_count;

static int is_short(Span name) { return name.end - name.start < sizeof exprs->name.text; }

static uint32_t variable(Span span) {
    Expr *expr = &exprs[expr_count];
    *expr = (Expr){.name.span = span, .span = span};
    if (is_short(span)) memcpy(expr->name.text.here, text + span.start, span.end - span.start);
    else expr->name.text.heap = strndup(text + span.start, span.end - span.start);
    return expr_count++;
}

static uint32_t binary(uint32_t left, char sign, uint32_t right) {
    Span span = {exprs[left].span.start, exprs[right].span.end};
    exprs[expr_count] = (Expr){.sign = sign, .operands = {left, right}, .span = span};
    return expr_count++;
}

static Stmt *boxed(Stmt stmt) {
    Stmt *box = malloc(sizeof *box);
    if (!box) exit(2);
    *box = stmt;
    return box;
}
}

%union { Span span; uint32_t expr; Stmt *stmt; }
%token <span> ID IF ';'
%type <expr> expr name
%type <stmt> stmt

%%
prog  : '{' stmts '}' ;
stmts : %empty
      | stmts stmt            { stmt_count++; } ;
/* A statement is built in the next free place, so that Bison's stack holds only its address. */
stmt  : name '=' expr ';'     { $$ = &stmts[stmt_count];
                                *$$ = (Stmt){.target = $1, .expr = $3, .span = {exprs[$1].span.start, $4.end}}; }
      | IF '(' expr ')' stmt  { $$ = $5;
                                *$$ = (Stmt){.expr = $3, .body = boxed(*$5), .span = {$1.start, $5->span.end}}; } ;
expr  : name
      | expr '+' name         { $$ = binary($1, '+', $3); }
      | expr '-' name         { $$ = binary($1, '-', $3); } ;
name  : ID                    { $$ = variable($1); } ;
%%

static void print_expr(uint32_t id) {
    const Expr *expr = &exprs[id];
    if (!expr->sign) {
        printf(" %s", is_short(expr->span) ? expr->name.text.here : expr->name.text.heap);
        return;
    }
    printf(" (%c", expr->sign);
    print_expr(expr->operands.left);
    print_expr(expr->operands.right);
    putchar(')');
}

static void print_stmt(const Stmt *stmt) {
    fputs(stmt->body ? " (if" : " (assign", stdout);
    if (!stmt->body) print_expr(stmt->target);
    print_expr(stmt->expr);
    if (stmt->body) print_stmt(stmt->body);
    putchar(')');
}

/* csx frees its tree too. */
static void free_tree(void) {
    for (uint32_t id = 0; id < expr_count; id++)
        if (!exprs[id].sign && !is_short(exprs[id].span)) free(exprs[id].name.text.heap);
    for (uint32_t index = 0; index < stmt_count; index++) {
        for (Stmt *body = stmts[index].body, *inner; body; body = inner) {
            inner = body->body;
            free(body);
        }
    }
    free(exprs);
    free(stmts);
}

int main(int argc, char **argv) {
    FILE *file = fopen(argv[argc - 1], "rb");
    if (!file || fseek(file, 0, SEEK_END) != 0) return 2;
    size_t size = (size_t)ftell(file);
    rewind(file);
    /* Room for the most nodes that the text could hold. Pages that stay untouched cost nothing. */
    text = calloc(size + 2, 1);
    exprs = malloc((size + 1) * sizeof *exprs);
    stmts = malloc((size / 4 + 1) * sizeof *stmts);
    if (!text || !exprs || !stmts || fread(text, 1, size, file) != size) return 2;

    scan(text, size);
    if (yyparse() != 0) return 1;
    if (argc > 2) {
        fputs("(program", stdout);
        for (uint32_t index = 0; index < stmt_count; index++) print_stmt(&stmts[index]);
        puts(")");
    }
    free_tree();
    return 0;
}
