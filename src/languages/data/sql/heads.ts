import { Byte } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { SqlLexer } from './lexer.js';
import { isName, isObjectSort, T } from './tokens.js';

/** Sorts of object that have no kind. A name follows them, which could be taken for a sort that has one. */
const UNTAGGED_SORTS = new Keywords(
  {
    'database schema catalog tablespace keyspace sequence extension server collation statistics': 1,
    'user role login profile policy rule operator method mapping subscription message queue contract': 1,
    'stream stage task pipe warehouse share integration format tag model macro dictionary source sink': 1,
    'cluster directory library context dimension assembly certificate credential connection secret': 1,
  },
  0,
  { ignoreCase: true },
);
/** Modifiers that are keywords elsewhere. */
const KEYWORD_MODIFIER = /^(?:column|set|merge|distributed|static|only|where|not|null)$/i;
const MAX_UNKNOWN_MODIFIERS = 4;
/** Behind these, `CREATE TABLE` is a privilege or a question. */
const MENTIONS = /\b(?:show|grant|revoke|deny|audit|noaudit)$/i;

const isModifier = (token: number): boolean =>
  token === T.Modifier ||
  token === T.KeyQualifier ||
  token === T.Constraint ||
  token === T.Alter ||
  token === T.External;

/** Reads what stands between `CREATE` or `ALTER` and the name of the object. */
export class HeadScanner extends SqlLexer {
  /** Passes `CREATE` or `ALTER` and the modifiers behind it. True if a sort of object that has a kind follows. */
  protected skipToSort(): boolean {
    const isCreate = this.at(T.Create);
    const isMention = isCreate && !this.afterNewline() && this.follows(MENTIONS);
    let unknown = 0;
    for (this.next(); !isObjectSort(this.token); ) {
      if (isModifier(this.token)) this.next();
      else if (this.at(Byte.Equals) && unknown === 0) this.skipValue();
      else if (isCreate && unknown++ < MAX_UNKNOWN_MODIFIERS && this.mayModify()) this.next();
      else return false;
    }
    if (this.modifiesSort()) this.next();
    return !isMention;
  }

  /** Each dialect keeps adding modifiers, so any word counts that is not known to be something else. */
  private mayModify(): boolean {
    if (this.at(Token.Word)) return UNTAGGED_SORTS.lookup(this.bytes, this.start, this.pos) === 0;
    return KEYWORD_MODIFIER.test(this.text());
  }

  /** Passes `= value` and the modifiers behind it. The value may be an account, such as 'me'@'%'. */
  private skipValue(): void {
    this.next();
    if (this.atStatementEnd()) return;
    do this.skipToken();
    while (!isObjectSort(this.token) && !this.at(Byte.Equals) && !this.atStatementEnd());
  }

  /** Tells `TABLE FUNCTION f` and `EVENT TABLE t` from objects that have the second word as a name. */
  private modifiesSort(): boolean {
    if (!this.at(T.Table) && !this.at(T.Event)) return false;
    if (this.peek() !== (this.at(T.Table) ? T.Function : T.Table)) return false;
    const { previousEnd } = this;
    this.next();
    const third = this.peek();
    this.seek(previousEnd);
    return isName(third) && third !== T.As && third !== T.On && third !== T.Like;
  }

  /** Passes the second word of a sort such as `EVENT SESSION`, unless it is the name. */
  protected skipSecondWord(word: RegExp): void {
    if (word.test(this.text()) && (this.peek() === Token.Word || this.peek() === T.QuotedName)) this.next();
  }

  /** Behind the sort: whether it is only one of a list of privileges, as in `GRANT SELECT, CREATE TABLE TO role`. */
  protected atGrantee(): boolean {
    return (
      this.at(T.On) || this.at(T.Clause) || this.at(T.As) || (this.at(Token.Word) && /^(?:to|by)$/i.test(this.text()))
    );
  }
}
