namespace Base64Gen.Generators.Model;

/// <summary>What an id holds, and what its type and its project leave to be generated.</summary>
/// <param name="ValueType">That of <c>Value</c>, spelled as <see cref="TypeNames"/> are; empty if it has no such property.</param>
/// <param name="IsRecord">Whether the compiler gives it equality.</param>
/// <param name="Extras">What it gets beyond the members that every id has.</param>
internal sealed record IdShape(string ValueType, bool IsRecord, IdExtras Extras)
{
    /// <summary>False only if the constructor plainly does no more than store the value.</summary>
    public bool ConstructorMayThrow { get; init; }

    /// <summary>Whether it is fixed-size bytes, which have no <c>Value</c>. To other libraries their value is an array.</summary>
    public bool IsBytes { get; init; }

    /// <summary>What the members' documentation calls it.</summary>
    public string Noun => IsBytes ? "value" : "id";

    public string Thing => IsBytes ? "a value" : "an id";

    public bool IsGuid => ValueType == TypeNames.Guid;

    public bool IsInteger => ValueType is TypeNames.Int32 or TypeNames.UInt32 or TypeNames.Int64 or TypeNames.UInt64;

    /// <summary>The size of the value, or 0 if an id cannot hold its type.</summary>
    public int Bytes => ValueType switch
    {
        TypeNames.Guid => 16,
        TypeNames.Int64 or TypeNames.UInt64 => sizeof(long),
        TypeNames.Int32 or TypeNames.UInt32 => sizeof(int),
        _ => 0,
    };

    public bool Gets(IdExtras extra) => (Extras & extra) != 0;
}

/// <summary>Interfaces that the runtime and the language allow, converters that the user has not chosen, and constants of theirs.</summary>
[Flags]
internal enum IdExtras
{
    None = 0,
    SpanFormattable = 1 << 0,
    Utf8SpanFormattable = 1 << 1,
    SpanParsable = 1 << 2,
    Utf8SpanParsable = 1 << 3,
    TypeConverter = 1 << 4,
    JsonConverter = 1 << 5,
    Info = 1 << 6,
    OwnPattern = 1 << 7,
    OwnMaxLength = 1 << 8,
}
