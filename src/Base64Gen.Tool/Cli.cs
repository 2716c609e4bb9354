using System.CommandLine;
using System.CommandLine.Help;
using Base64Gen.Tool.Commands;
using Base64Gen.Tool.IO;

namespace Base64Gen.Tool;

/// <summary>Parses the command line, runs the command and turns every failure into a message and an exit code.</summary>
internal static class Cli
{
    public const string GiveCommand = "Give a command: encode, decode, validate or jwt. See 'base64gen --help'.";

    private const string Description =
        "Encode, decode and inspect Base64 and its relatives. Exit codes: 0 done, 1 bad input, 2 usage or I/O.";

    public static int Run(string[] args, Host host)
    {
        try
        {
            return Invoke(args, host);
        }
        catch (ClosedPipeException)
        {
            // The reader, such as `head`, has all that it wants, so there is nothing to tell.
            return ExitCode.UsageOrIO;
        }
        catch (Exception failure)
        {
            host.Tell(failure is BadInputException or UsageException or IOException or UnauthorizedAccessException
                ? failure.Message
                : $"Internal error ({failure.GetType().Name}): {failure.Message}");
            return failure is BadInputException ? ExitCode.BadInput : ExitCode.UsageOrIO;
        }
    }

    private static int Invoke(string[] args, Host host)
    {
        // Not a RootCommand, which would take its name from the assembly and read [directives].
        var root = new Command("base64gen", Description)
        {
            new HelpOption { Action = new HelpWithExamples() },
            new VersionOption(),
            new EncodeCommand(host),
            new DecodeCommand(host),
            new ValidateCommand(host),
            new JwtCommand(host),
        };

        // A text or a file name may start with '@' or '-'.
        var literal = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        ParseResult parsed = root.Parse(Arguments.Prepare(args, root), literal);
        if (args.Length == 0)
            throw new UsageException(GiveCommand);
        if (parsed.Errors.Count > 0)
        {
            string errors = string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct());
            string command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
            throw new UsageException($"{errors} See 'base64gen {command}--help'.");
        }

        using var help = new StringWriter();
        int code = parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, Output = help });
        host.Print(help.ToString());
        return code;
    }
}
