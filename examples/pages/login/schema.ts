import { object, string } from 'formwright';

export const loginSchema = object({
  email: string().required('Enter your email address').email('Enter an address like name@example.com'),
  password: string().required('Enter your password'),
});
