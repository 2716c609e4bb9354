using Base64Gen.Tool;
using Base64Gen.Tool.Terminal;

using Utf8Console? console = Utf8Console.Start();
return Cli.Run(args, Host.OfProcess());
