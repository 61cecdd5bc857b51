export const List = <T extends Item>({ items }: Props<T>) => (
  <Table<T, 'id'> rows={items as T[]} title="it's">
    type Fake = {items.length > 0 && <b>const none</b>}
  </Table>
), Empty = () => <></>;
export function Page() { return <p>don't</p>; }
