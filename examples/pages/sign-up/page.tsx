import { setIssues, useForm } from 'formwright/react';
import { type ReactElement, useMemo, useState } from 'react';
import { Field } from '../../components/field';
import { Notice } from '../../components/notice';
import { post } from '../../components/post';
import { Segments } from '../../components/segments';
import { type Language, languages } from './languages';
import { accountSchema } from './schema';

async function isNameFree(name: string, signal?: AbortSignal): Promise<boolean> {
  const response = await fetch(`/api/names?${new URLSearchParams({ name })}`, { signal });
  return (await response.json()).isFree;
}

const languageNames = { en: 'English', de: 'Deutsch', fr: 'Français' };

export default function SignUp(): ReactElement {
  const [language, setLanguage] = useState<Language>('en');
  const [answer, setAnswer] = useState('');
  const texts = languages[language];
  const schema = useMemo(() => accountSchema(texts, isNameFree), [texts]);
  const { control, handleSubmit, reset, formState } = useForm({ schema, messages: texts.messages, mode: 'onTouched' });

  const submit = handleSubmit(async (account) => {
    const result = await post(`/api/${language}/accounts`, account);
    setAnswer(result.success ? result.data : '');
    if (result.success) reset();
    else setIssues(control, result.issues);
  });

  return (
    <form onSubmit={submit} lang={language} noValidate>
      <div className="card-heading">
        <h2>{texts.heading}</h2>
        <Segments label={texts.language} options={languageNames} value={language} onChange={setLanguage} />
      </div>
      <Field
        control={control}
        name="name"
        label={texts.name}
        hint={formState.validatingFields.name ? texts.nameChecking : texts.nameHint}
        rules={{ mode: 'onChange', debounce: 300 }}
        autoComplete="username"
      />
      <Field control={control} name="email" label={texts.email} type="email" autoComplete="email" />
      <Field
        control={control}
        name="password"
        label={texts.password}
        hint={texts.passwordHint}
        type="password"
        autoComplete="new-password"
      />
      <Field control={control} name="terms" label={texts.terms} type="checkbox" />
      <button type="submit" className="button primary wide">
        {texts.submit}
      </button>
      <Notice tone="error">{formState.errors.root?.message}</Notice>
      <Notice tone="success">{answer}</Notice>
    </form>
  );
}
