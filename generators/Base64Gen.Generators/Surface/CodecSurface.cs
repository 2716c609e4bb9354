using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>The members that a codec gets: what the emitter writes, and what the user's members are checked against.</summary>
internal static class CodecSurface
{
    public const string Instance = "Instance";

    /// <summary>The private struct of constants.</summary>
    public const string Constants = "GeneratedAlphabet";

    private static readonly Forwarder[] All =
    [
        .. LengthMethods.All(),
        .. BufferMethods.All().SelectMany(WithStringTwin),
        .. ValueMethods.All().SelectMany(WithStringTwin),
    ];

    private static readonly HashSet<string> Names = [Instance, Constants, .. All.Select(forwarder => forwarder.Method.Name)];

    public static bool HasMemberNamed(string name) => Names.Contains(name);

    public static IEnumerable<Forwarder> Methods(bool hasExactLength) =>
        All.Where(forwarder => hasExactLength || forwarder.Method.Name != LengthMethods.ExactLength);

    /// <summary>A span takes a null string as empty, and on .NET Framework takes no string at all.</summary>
    private static IEnumerable<Forwarder> WithStringTwin(Forwarder forwarder)
    {
        yield return forwarder;

        Method method = forwarder.Method;
        if (method.Parameters[0].Type != TypeNames.Chars)
            yield break;

        Parameter text = method.Parameters[0] with
        {
            Type = TypeNames.String,
            OnNull = method.Returns == TypeNames.Bool ? OnNull.ReturnsFalse : OnNull.Throws,
        };
        Method twin = method with { Parameters = [text, .. method.Parameters.Skip(1)] };
        yield return forwarder with { Method = twin with { GivesWay = !IsInFirstRelease(twin) } };
    }

    /// <summary>A member added later gives way, since a user may have written it by then.</summary>
    private static bool IsInFirstRelease(Method twin) =>
        twin.Name is "DecodeText" or "DecodeGuid" or "DecodeUInt64"
        || twin is { Name: "DecodeFromChars" or "IsValid", Parameters.Length: 1 };
}
