export { DevTool, type DevToolProps } from './dev-tool';
