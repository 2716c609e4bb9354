using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>What a codec gets: its object, and static methods that forward to the library.</summary>
internal static class CodecSurface
{
    private const string Kernel = TypeNames.CompilerServices + ".Kernel";

    private static readonly Forwarder[] Forwarders = [.. LengthMethods.All(), .. BufferMethods.All(), .. ValueMethods.All()];

    private static readonly Member Instance = new(TypeNames.Codec, "Instance")
    {
        Kind = MemberKind.Property,
        IsStatic = true,
        OnConflict = OnConflict.Clashes,
        Summary = "This codec as an object, which also has streams.",
    };

    public static TypeSurface Of(CodecSpec codec)
    {
        string alphabet = GeneratedNames.Alphabet(codec.Target);
        IEnumerable<Member> methods = Forwarders
            .Where(forwarder => codec.Spec.HasExactLength || forwarder.Method.Name != LengthMethods.ExactLength)
            .SelectMany(forwarder => Overloads(forwarder, alphabet));
        return new TypeSurface(
            Attributes: [],
            Interfaces: codec.Target.ImplementsICodec ? [TypeNames.ICodec] : [],
            Members: [Instance.WithBody($"{Kernel}<{alphabet}>.Instance"), .. methods]);
    }

    private static IEnumerable<Member> Overloads(Forwarder forwarder, string alphabet)
    {
        string target = forwarder.Entry switch
        {
            Entry.Chars => $"{Kernel}<{alphabet}, char>.{forwarder.Callee}",
            Entry.Utf8 => $"{Kernel}<{alphabet}, byte>.{forwarder.Callee}",
            _ => $"{Kernel}<{alphabet}>.{forwarder.Callee}",
        };
        string[] discard = forwarder.DiscardsLastOut ? ["out int _"] : [];
        Member method = forwarder.Method with { IsStatic = true, OnConflict = OnConflict.Clashes };
        yield return method.ForwardingTo(target, discard);

        if (method.Parameters[0].Type == TypeNames.Chars)
            yield return method.StringTwin(target, discard) with { OnConflict = ConflictOfTwin(method) };
    }

    /// <summary>An overload that was added after the first release gives way, since a user may have written it by then.</summary>
    private static OnConflict ConflictOfTwin(Member method) => method switch
    {
        { Name: "DecodeText" or "DecodeGuid" or "DecodeUInt64" } => OnConflict.Clashes,
        { Name: "DecodeFromChars" or "IsValid", Parameters.Count: 1 } => OnConflict.Clashes,
        _ => OnConflict.GivesWay,
    };
}
