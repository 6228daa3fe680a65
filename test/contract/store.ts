// The records of a small blog, for the API beside this file. It knows no schema library.
export interface User {
  id: number;
  name: string;
  password: string;
}

export interface Article {
  id: number;
  authorId: number;
  title: string;
}

export interface Comment {
  id: number;
  articleId: number;
  authorId: number;
  text: string;
}

declare module "turnout" {
  interface State {
    user?: User;
    article?: Article;
    comment?: Comment;
  }
}

class Table<Row extends { id: number }> {
  rows: Row[] = [];

  add(build: (id: number) => Row): Row {
    const row = build(Math.max(0, ...this.rows.map(({ id }) => id)) + 1);
    this.rows.push(row);
    return row;
  }

  async find(id: string | undefined): Promise<Row | undefined> {
    return this.rows.find((row) => String(row.id) === id);
  }

  remove(row: Row): void {
    this.rows = this.rows.filter((each) => each !== row);
  }
}

export const users = new Table<User>();
export const articles = new Table<Article>();
export const comments = new Table<Comment>();
export const usersByToken = new Map<string | undefined, User>();

export function reset(): void {
  for (const table of [users, articles, comments]) table.rows = [];
  usersByToken.clear();
}
