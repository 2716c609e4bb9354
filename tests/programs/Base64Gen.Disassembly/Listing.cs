using System.Reflection;
using System.Text.RegularExpressions;
using static System.Reflection.MethodImplAttributes;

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
                kernel = IsKernel(heading.Groups["method"].Value) ? heading.Groups["method"].Value : null;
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

    private static bool IsKernel(string method) => Overloads(method).Any(flags => flags.HasFlag(AggressiveOptimization));

    /// <summary>One of ours that asks to be inlined, or any other that is not meant to be called, such as a generated constant.</summary>
    private static bool IsHelper(string method) => Overloads(method).Any()
        ? Overloads(method).All(flags => flags.HasFlag(AggressiveInlining))
        : !MeantToBeCalled().IsMatch(method);

    private static IEnumerable<MethodImplAttributes> Overloads(string method)
    {
        Match name = MethodName().Match(method);
        Type type = name.Success ? typeof(Codec).Assembly.GetType(name.Groups["type"].Value) : null;
        MemberInfo[] members = type?.GetMember(name.Groups["method"].Value, Declared) ?? [];
        return members.OfType<MethodBase>().Select(overload => overload.MethodImplementationFlags);
    }

    [GeneratedRegex(@"^; Assembly listing for method (?<method>.*) \((FullOpts|Tier1)\)$|^; Assembly listing")]
    private static partial Regex Heading();

    /// <summary>The runtime's own helpers have no colon in their names.</summary>
    [GeneratedRegex(@"^\s+(call|tail\.jmp)\s+\[?(?<target>.*:.*\(.*)$")]
    private static partial Regex Call();

    [GeneratedRegex(@"^(?<type>[^\[:]+).*?:(?<method>[\w.]+)[\[(]")]
    private static partial Regex MethodName();

    [GeneratedRegex(@"^System\.(ThrowHelper:|String:\.ctor|.*SoftwareFallback|(Buffer|SpanHelpers):(Memmove|Reverse))")]
    private static partial Regex MeantToBeCalled();
}
