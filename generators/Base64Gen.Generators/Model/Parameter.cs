namespace Base64Gen.Generators.Model;

/// <summary>A parameter of a generated method.</summary>
/// <param name="Type">One of <see cref="TypeNames"/>.</param>
/// <param name="Name">Callers may name it, so it never changes.</param>
/// <param name="Summary">XML.</param>
internal sealed record Parameter(string Type, string Name, string Summary)
{
    public bool IsOut { get; init; }

    /// <summary>The literal that an optional parameter defaults to.</summary>
    public string? Default { get; init; }

    public OnNull OnNull { get; init; }
}

/// <summary>What a method does when an argument is null.</summary>
internal enum OnNull
{
    /// <summary>The type has no null.</summary>
    CannotBe,
    Throws,
    ReturnsFalse,
    Accepts,
}
