using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>
/// What fixed-size bytes have and an id has not: their storage, the ways in and out of it, and the call of their checksum.
/// </summary>
internal sealed class BytesMembers(Target target, BytesLayout? bytes)
{
    private const string EncodedBytes = TypeNames.CompilerServices + ".IEncodedBytes";

    private static readonly Parameter Source = new(TypeNames.Bytes, "bytes", "Exactly <c>ByteLength</c> bytes.");

    /// <summary>The library's class that makes, copies and compares the bytes.</summary>
    public static string Entry(Target target) =>
        $"{TypeNames.CompilerServices}.BytesValue<{GeneratedNames.Alphabet(target)}, {target.Self}>";

    /// <summary>The method that <c>Checksum</c> must name.</summary>
    public static Member Checksum(string name) =>
        new Member(
            TypeNames.Void, name, new Parameter(TypeNames.Bytes, "value", ""), new Parameter(TypeNames.WritableBytes, "checksum", ""))
            .Static();

    public string[] Interfaces() => bytes is null ? [] : [EncodedBytes];

    public IEnumerable<Member> Members() => bytes is null ? [] : [.. Fields(bytes.Length), .. Access(bytes.Length), CallOf(bytes.Checksum)];

    /// <summary>The widest words that divide the length leave no gap, and need neither an array nor unsafe code.</summary>
    private static IEnumerable<Member> Fields(int length)
    {
        (string type, int size) = (length % sizeof(ulong)) switch
        {
            0 => (TypeNames.UInt64, sizeof(ulong)),
            4 => (TypeNames.UInt32, sizeof(uint)),
            2 or 6 => ("ushort", sizeof(ushort)),
            _ => ("byte", sizeof(byte)),
        };
        return Enumerable.Range(0, length / size)
            .Select(index => new Member(type, GeneratedNames.Field(index)) { Kind = MemberKind.Field, IsPublic = false });
    }

    private IEnumerable<Member> Access(int length)
    {
        string entry = Entry(target);
        yield return Member.Constant(TypeNames.Int32, "ByteLength", Literals.Number(length), "The bytes in a value.");
        yield return new(TypeNames.Void, Member.ConstructorName, Source)
        {
            Summary = "Copies the bytes.",
            Throws = [new(TypeNames.ArgumentException, "There is another number of bytes.")],
            Body = [$"this = {entry}.Create(bytes)"],
        };
        yield return new(target.Self, "NewRandom")
        {
            IsStatic = true,
            Summary = "Makes a value from the system's cryptographic random number generator.",
            Body = [$"{entry}.NewRandom()"],
        };
        yield return new(TypeNames.Void, "CopyTo", CommonParts.ByteRoom)
        {
            Summary = "Copies the bytes to the start of a span.",
            Throws = [new(TypeNames.ArgumentException, "The span is shorter than <c>ByteLength</c>.")],
            Body = [$"{entry}.CopyTo(this, destination)"],
        };
        yield return new(TypeNames.ByteArray, "ToArray")
        {
            Summary = "Copies the bytes into a new array.",
            Body = [$"{entry}.ToArray(this)"],
        };
    }

    /// <summary>The type's name and the @ let the user's method be named as a parameter or a keyword is.</summary>
    private Member CallOf(string checksum)
    {
        Member hook = Checksum("WriteChecksum").Of(EncodedBytes) with { IsStatic = false, OnConflict = OnConflict.Stays };
        return checksum.Length > 0 ? hook.ForwardingTo($"{target.Self}.@{checksum}") : hook;
    }
}
