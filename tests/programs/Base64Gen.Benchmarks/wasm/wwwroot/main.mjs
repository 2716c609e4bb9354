import { dotnet } from './_framework/dotnet.js';

const runtime = await dotnet.create();
process.exit(await runtime.runMain());
