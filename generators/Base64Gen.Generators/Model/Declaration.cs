namespace Base64Gen.Generators.Model;

/// <summary>What the user wrote, unchecked. <paramref name="Alphabet"/> holds a preset or symbols.</summary>
internal sealed record Declaration(
    Target Target,
    Argument Alphabet,
    ValueList<Argument> Options,
    ValueList<Problem> TypeProblems,
    ValueList<UserMember> Members,
    LayoutDeclaration? Layout);

/// <summary>The <c>[EncodedId]</c> or <c>[RandomCode]</c> beside an alphabet, unchecked. It becomes a <see cref="TextLayout"/>.</summary>
/// <param name="Place">The attribute's name.</param>
/// <param name="Arguments">The constructor's argument, if there is one, and the named arguments.</param>
/// <param name="Id">Null for a code.</param>
internal sealed record LayoutDeclaration(Place Place, ValueList<Argument> Arguments, IdShape? Id);

/// <summary>An argument of the attribute. Its value is a string, char, bool, int or null. An enum's value is an int.</summary>
internal sealed record Argument(string Name, object? Value, Place Place);

/// <summary>A span of source text. The file's length tells apart files that have the same path, or none.</summary>
internal sealed record Place(string File, int FileLength, int Start, int Length);
