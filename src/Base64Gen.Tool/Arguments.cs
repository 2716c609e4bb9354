using System.CommandLine;
using Base64Gen.Errors;

namespace Base64Gen.Tool;

/// <summary>
/// Checks the arguments before the parser sees them. The parser would take an unknown option for the file name and then complain
/// about the real file. It would also echo a secret token that was given in place of a file.
/// </summary>
internal static class Arguments
{
    /// <summary>A longer argument is probably a token rather than a file name.</summary>
    private const int LongName = 64;

    private static readonly string[] HelpFlags = ["--help", "-h", "-?", "/h", "/?"];
    private static readonly string[] GnuDecodeFlags = ["-d", "-D", "--decode", "-di", "-id"];

    /// <summary>The arguments as the parser is to see them.</summary>
    public static List<string> Prepare(string[] args, Command root)
    {
        if (args.Intersect(HelpFlags).Any())
            return [.. args];

        List<string> prepared = [];
        Command command = root;
        bool areOptionsOver = false;
        bool isValue = false;
        foreach (string arg in args)
        {
            if (isValue)
            {
                isValue = false;
            }
            else if (areOptionsOver || arg is not ['-', _, ..])
            {
                RefuseToken(arg, command);
                RefusePastedDash(arg);
                command = command.Subcommands.FirstOrDefault(each => each.Name == arg) ?? command;
            }
            else if (arg is ['-', 'w', >= '0' and <= '9', ..] && Find(command, "-w") is not null)
            {
                prepared.AddRange(["-w", arg[2..]]);
                continue;
            }
            else if (arg == "--")
            {
                areOptionsOver = true;
            }
            else
            {
                isValue = TakesNext(arg, command, root);
            }

            prepared.Add(arg);
        }

        return prepared;
    }

    /// <summary>Whether the next argument is this option's value. An unknown option is refused.</summary>
    private static bool TakesNext(string arg, Command command, Command root)
    {
        string name = arg.Split('=', ':')[0];
        if (Find(command, name) is { } option)
            return name == arg && option.Arity.MinimumNumberOfValues > 0;

        string cure = $"See 'base64gen {command.Name} --help'.";
        if (GnuDecodeFlags.Contains(name))
            cure = "To decode, run 'base64gen decode' without it.";
        else if (command == root)
            cure = Cli.GiveCommand;
        string where = command == root ? " before the command" : "";
        throw new UsageException($"There is no option '{name}'{where}. {cure}");
    }

    private static Option? Find(Command command, string name) =>
        command.Options.FirstOrDefault(option => option.Name == name || option.Aliases.Contains(name));

    /// <summary>A word processor turns an option's hyphens into a dash, and the option would then be taken for a file.</summary>
    private static void RefusePastedDash(string arg)
    {
        if (arg is [not '-' and char first, ..] && PastedCharacter.Fold(first) == '-' && !Path.Exists(arg))
            throw new UsageException($"An argument starts with {CodePoint.Name(first)}. {PastedCharacter.Explain(first)}");
    }

    private static void RefuseToken(string arg, Command command)
    {
        bool hasHeader = arg.Split(' ', '"', '\'', '=').Any(word => TextPatterns<char>.IsEncodedJsonObject(word) && word.Contains('.'));
        bool isLongWord = command.Name == "jwt" && arg.Length > LongName && !arg.AsSpan().ContainsAny('/', '\\');
        if ((hasHeader || isLongWord) && !Path.Exists(arg))
        {
            throw new UsageException(
                "An argument looks like a token, and no file has that name. Give it to 'base64gen jwt' with --text or on standard input.");
        }
    }
}
