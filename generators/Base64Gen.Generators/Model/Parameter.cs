namespace Base64Gen.Generators.Model;

/// <summary>A parameter of a method.</summary>
/// <param name="Type">One of <see cref="TypeNames"/>.</param>
/// <param name="Name">Callers may name it, so it never changes.</param>
/// <param name="Summary">The documentation, as XML.</param>
internal sealed record Parameter(string Type, string Name, string Summary)
{
    /// <summary>The type of a user's parameter that is one of the method's type parameters, and so takes any argument.</summary>
    public const string AnyType = "*";

    public bool IsOut { get; init; }

    /// <summary>Only a parameter of the user's is ever <c>in</c> or <c>ref</c>.</summary>
    public bool IsInOrRef { get; init; }

    public bool IsByRef => IsOut || IsInOrRef;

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
