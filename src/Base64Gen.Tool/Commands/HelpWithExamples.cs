using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Base64Gen.Tool.Commands;

/// <summary>Prints the parser's help, then the command's examples. The top-level help shows the first example of each command.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    private readonly HelpAction _help = new();

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int code = _help.Invoke(parseResult);
        Command command = parseResult.CommandResult.Command;
        IEnumerable<string> examples = command is InputCommand own
            ? own.Examples
            : command.Subcommands.OfType<InputCommand>().Select(each => each.Examples[0]);

        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (string example in examples)
            output.WriteLine("  " + example);
        return code;
    }
}
