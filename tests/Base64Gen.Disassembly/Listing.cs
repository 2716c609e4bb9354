using System.Reflection;
using System.Text.RegularExpressions;

namespace Base64Gen.Disassembly;

/// <summary>Reads the JIT's disassembly. A kernel is a method that it compiles in full at once.</summary>
internal sealed partial class Listing
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    public Listing(IEnumerable<string> lines)
    {
        string kernel = null;
        foreach (string line in lines)
        {
            if (Heading().Match(line) is { Success: true } heading)
            {
                kernel = heading.Groups["tier"].Value == "FullOpts" ? heading.Groups["method"].Value : null;
                Kernels += kernel is null ? 0 : 1;
            }
            else if (kernel is not null && Call().Match(line) is { Success: true } call && IsHelper(call.Groups["target"].Value))
            {
                CallsToHelpers.Add($"{kernel} calls {call.Groups["target"].Value}");
            }
        }
    }

    public int Kernels { get; }

    public SortedSet<string> CallsToHelpers { get; } = new(StringComparer.Ordinal);

    /// <summary>Any method but those of ours that do not ask to be inlined, and those of .NET's that are meant to be called.</summary>
    private static bool IsHelper(string target)
    {
        Match name = MethodName().Match(target);
        Type type = typeof(Codec).Assembly.GetType(name.Groups["type"].Value);
        if (type is null || !type.Namespace.StartsWith("Base64Gen.Kernels", StringComparison.Ordinal))
            return !MeantToBeCalled().IsMatch(target);

        IEnumerable<MethodBase> overloads = type.GetMember(name.Groups["method"].Value, Declared).OfType<MethodBase>();
        return overloads.All(method => method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveInlining));
    }

    [GeneratedRegex(@"^; Assembly listing for method (?<method>.*) \((?<tier>[^()]*)\)$")]
    private static partial Regex Heading();

    /// <summary>The runtime's own helpers have no colon in their names.</summary>
    [GeneratedRegex(@"^\s+(call|tail\.jmp)\s+(\[?\w+\]?\s*;\s*)?(\[\w+[^\]:]*\])?\[?(?<target>[A-Z].*:.*\(.*)$")]
    private static partial Regex Call();

    [GeneratedRegex(@"^(?<type>[^\[:]+).*?:(?<method>[\w.]+)[\[(]")]
    private static partial Regex MethodName();

    [GeneratedRegex(@"^System\.(ThrowHelper:|String:(Ctor|\.ctor)|(Buffer|SpanHelpers):(Memmove|Reverse))")]
    private static partial Regex MeantToBeCalled();
}
