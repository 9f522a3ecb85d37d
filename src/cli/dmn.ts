import { Command } from 'commander';
import { deployCommand } from './dmn-deploy.js';
import { evaluateCommand } from './dmn-evaluate.js';
import { testCommand } from './dmn-test.js';

export const dmnCommand = new Command('dmn')
  .description('evaluate, test and deploy decision models')
  .addCommand(evaluateCommand)
  .addCommand(testCommand)
  .addCommand(deployCommand);
