using Base64Gen.Tool;

return Cli.Run(args, Host.OfProcess());
