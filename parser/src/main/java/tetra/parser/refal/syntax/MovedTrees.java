package tetra.parser.refal.syntax;

import java.util.List;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Clause;
import tetra.parser.refal.tree.Condition;
import tetra.parser.refal.tree.Declaration;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.refal.tree.Term;
import tetra.parser.syntax.Reparse;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** Copies the trees of text that an edit has only moved. They share the tokens of the new text. */
final class MovedTrees {
  private final List<RefalToken> tokens;
  private final Reparse.Mover<Term> terms = this::term;

  /** An item's tokens are asked for in text order, so the search goes on from here. */
  private int next;

  MovedTrees(List<RefalToken> tokens) {
    this.tokens = tokens;
  }

  Declaration declaration(Declaration node, int by) {
    return new Declaration(
        startItem(node.span(), by), node.keyword(), Reparse.moved(node.names(), by, this::token));
  }

  FunctionDefinition function(FunctionDefinition node, int by) {
    return new FunctionDefinition(
        startItem(node.span(), by),
        node.entry(),
        token(node.name(), by),
        body(node.body(), by),
        node.form());
  }

  private Span startItem(Span item, int by) {
    next = TextOrder.firstFrom(tokens, RefalToken::span, item.start() + by);
    return item.moved(by);
  }

  private RefalToken token(RefalToken token, int by) {
    int start = token.span().start() + by;
    while (tokens.get(next).span().start() < start) {
      next++;
    }
    return tokens.get(next);
  }

  private Body body(Body node, int by) {
    return new Body(node.span().moved(by), Reparse.moved(node.sentences(), by, this::sentence));
  }

  private Sentence sentence(Sentence node, int by) {
    return new Sentence(
        node.span().moved(by),
        expression(node.pattern(), by),
        Reparse.moved(node.conditions(), by, this::condition),
        clause(node.ending(), by));
  }

  private Condition condition(Condition node, int by) {
    return new Condition(clause(node.clause(), by), expression(node.pattern(), by));
  }

  private Clause clause(Clause node, int by) {
    return new Clause(
        node.afterEquals(),
        expression(node.result(), by),
        Reparse.moved(node.blocks(), by, this::body));
  }

  private Expression expression(Expression node, int by) {
    return new Expression(node.span().moved(by), Reparse.moved(node.terms(), by, terms));
  }

  private Term term(Term node, int by) {
    if (node instanceof Term.Variable variable) {
      return new Term.Variable(token(variable.token(), by), variable.hides());
    } else if (node instanceof Term.Literal literal) {
      return new Term.Literal(token(literal.token(), by));
    } else if (node instanceof Term.Nested nested) {
      return new Term.Nested(body(nested.body(), by));
    }
    Span span = node.span().moved(by);
    if (node instanceof Term.Call call) {
      return new Term.Call(span, token(call.name(), by), inside(node, by));
    } else if (node instanceof Term.Pointer pointer) {
      return new Term.Pointer(span, token(pointer.name(), by));
    } else if (node instanceof Term.Abstract tagged) {
      return new Term.Abstract(span, token(tagged.tag(), by), inside(node, by));
    }
    return node instanceof Term.IndirectCall
        ? new Term.IndirectCall(span, inside(node, by))
        : new Term.Bracketed(span, inside(node, by));
  }

  private List<Term> inside(Term node, int by) {
    return Reparse.moved(node.inside(), by, terms);
  }
}
