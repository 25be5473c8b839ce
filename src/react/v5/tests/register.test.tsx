import { fireEvent } from '@testing-library/react';
import { useEffect, useRef, useState } from 'react';
import { expect, test } from 'vitest';
import { compare } from './compare';

test('register works as a ref, called with or without rules, and inside a ref of the program', async () => {
  const notes = await compare({
    view: ({ register }) => (
      <>
        <input name="plain" ref={register} />
        <input name="called" ref={register()} />
        <input name="ruled" ref={register({ required: true })} />
        <input name="shared" ref={(element) => register(element, { required: 'Fill it in' })} />
      </>
    ),
    async play(page) {
      await page.submit();
      page.note(document.activeElement === page.input('ruled'));
      for (const name of ['plain', 'called', 'ruled', 'shared']) await page.type(name, name);
      await page.submit();
    },
  });
  expect(notes.at(-1)).toEqual({ plain: 'plain', called: 'called', ruled: 'ruled', shared: 'shared' });
});

test('dots and brackets in names make objects and arrays', () =>
  compare({
    view: ({ register }) =>
      ['tags[0]', 'tags[1]', 'owner.city', 'owner.pets[0].name'].map((name) => (
        <input key={name} name={name} defaultValue={name} ref={register} />
      )),
  }));

test('values are what the inputs show, and defaults with no input are left out', async () => {
  const notes = await compare({
    options: { defaultValues: { age: 5, note: null, id: 9, size: 'm', extras: ['b'], lone: ['x'], agreed: true } },
    view: ({ register }) => (
      <>
        <input name="age" type="number" ref={register} />
        <textarea name="note" ref={register} />
        <input name="locked" disabled defaultValue="kept" ref={register} />
        {['s', 'm'].map((value) => (
          <input key={value} name="size" type="radio" value={value} ref={register} />
        ))}
        {['a', 'b'].map((value) => (
          <input key={value} name="extras" type="checkbox" value={value} ref={register} />
        ))}
        <input name="unchosen" type="radio" value="1" ref={register} />
        <input name="lone" type="checkbox" value="x" ref={register} />
        <input name="agreed" type="checkbox" ref={register} />
      </>
    ),
    async play(page) {
      await page.submit();
      for (const name of ['size', 'extras', 'lone', 'agreed', 'unchosen']) await page.click(name);
      await page.submit();
    },
  });
  expect(notes[0]).toMatchObject({ age: '5', note: '', unchosen: '', lone: 'x' });
});

test('selects give one value or a list', () =>
  compare({
    options: { mode: 'onChange', defaultValues: { many: ['b'] } },
    view: ({ register }) =>
      ['one', 'many'].map((name) => (
        <select key={name} name={name} multiple={name === 'many'} ref={register({ required: true })}>
          {['a', 'b', ''].map((value) => (
            <option key={value}>{value}</option>
          ))}
        </select>
      )),
    async play(page) {
      await page.submit();
      await page.run(() => fireEvent.change(page.input('one'), { target: { value: '' } }));
      page.noteErrors();
    },
  }));

test('the rules on the last radio hold for its group', () =>
  compare({
    view: ({ register }) => (
      <>
        <input name="size" type="radio" value="s" ref={register} />
        <input name="size" type="radio" value="m" ref={register({ required: true })} />
      </>
    ),
    async play(page) {
      await page.submit();
      await page.click('size');
      await page.submit();
    },
  }));

test('a field with no element is registered by name or by object, set, and unregistered', () =>
  compare({
    options: { defaultValues: { city: 'Oslo' } },
    view({ register }) {
      useEffect(() => {
        register({ name: 'city' });
        register({ name: 'seats', value: 2 });
        register('colour', { required: true });
      }, [register]);
      return <input name="note" ref={register} />;
    },
    async play(page) {
      await page.submit();
      await page.run((form) => form.setValue('colour', { hex: '#fff' }, true));
      await page.submit();
      await page.run((form) => form.unregister(['city', 'note']));
      await page.submit();
    },
  }));

test('an input that unmounts takes its value and its error with it, and comes back with its default', async () => {
  const notes = await compare({
    options: { defaultValues: { hasPet: true, pet: 'Rex' } },
    view: ({ register, watch }) => (
      <>
        <input name="hasPet" type="checkbox" ref={register} />
        {watch('hasPet') && <input name="pet" ref={register({ minLength: 3 })} />}
      </>
    ),
    async play(page) {
      await page.type('pet', 'R');
      await page.submit();
      await page.click('hasPet');
      page.noteErrors();
      await page.submit();
      await page.click('hasPet');
      await page.submit();
    },
  });
  expect(notes.slice(1)).toEqual([{}, { hasPet: false }, { hasPet: true, pet: 'Rex' }]);
});

test('an element registered in an effect is dropped when it leaves, though no ref says so', () =>
  compare({
    view({ register }) {
      const [isShown, setShown] = useState(true);
      const input = useRef<HTMLInputElement>(null);
      useEffect(() => register(input.current, { required: true }), [register]);
      return (
        <>
          <input name="hide" ref={register} onClick={() => setShown(false)} />
          {isShown && <input name="pet" ref={input} />}
        </>
      );
    },
    async play(page) {
      await page.submit();
      await page.click('hide');
      await page.submit();
    },
  }));

test('inputs that React controls, or that a script fills, are submitted as they stand', async () => {
  const notes = await compare({
    view({ register }) {
      const [code, setCode] = useState('');
      return (
        <>
          <input
            name="code"
            value={code}
            onChange={({ target }) => setCode(target.value.toUpperCase())}
            ref={register}
          />
          <input name="length" type="hidden" value={code.length} ref={register} />
          <input name="token" ref={register} />
        </>
      );
    },
    async play(page) {
      await page.type('code', 'ab');
      page.input('token').value = 'secret';
      await page.submit();
    },
  });
  expect(notes).toEqual([{ code: 'AB', length: '2', token: 'secret' }]);
});

test('a new key brings a new defaultValue', () =>
  compare({
    view({ register }) {
      const [user, setUser] = useState('ann');
      return <input key={user} name="user" defaultValue={user} onClick={() => setUser('bob')} ref={register} />;
    },
    async play(page) {
      await page.click('user');
      page.note(page.input('user').value);
    },
  }));

test('typing renders nothing while nothing that was read changes', async () => {
  const notes = await compare({
    view: ({ register }) => <input name="note" ref={register({ required: true })} />,
    async play(page) {
      const before = page.renders;
      for (const text of ['a', 'ab', 'abc']) await page.type('note', text);
      page.note(page.renders - before);
    },
  });
  expect(notes).toEqual([0]);
});
