namespace Base64Gen.Generators.Model;

/// <summary>A member of a type, whether the generator writes it or the user did.</summary>
/// <param name="Type">What it returns, spelled as <see cref="TypeNames"/> are.</param>
/// <param name="Name">The name that the compiler gives it, which for an operator is like <c>op_Equality</c>.</param>
/// <param name="Parameters">Empty unless it is a method.</param>
internal sealed record Member(string Type, string Name, params ValueList<Parameter> Parameters)
{
    /// <summary>Stands in a <see cref="Body"/> for the name of the <see cref="Callee"/>, which depends on what the user wrote.</summary>
    public const string CalleeName = "<callee>";

    /// <summary>The name that the compiler gives a constructor, which is a method here.</summary>
    public const string ConstructorName = ".ctor";

    public MemberKind Kind { get; init; }

    public bool IsPublic { get; init; } = true;

    public bool IsStatic { get; init; }

    public bool IsOverride { get; init; }

    /// <summary>The interface whose member it implements explicitly, if any.</summary>
    public string? Interface { get; init; }

    /// <summary>An operator's symbol.</summary>
    public string? Operator { get; init; }

    public OnConflict OnConflict { get; init; }

    /// <summary>The documentation, as XML.</summary>
    public string Summary { get; init; } = "";

    /// <summary>The exceptions to document. That of a parameter which refuses null is added to these.</summary>
    public ValueList<Thrown> Throws { get; init; } = [];

    /// <summary>One line is an expression, and several lines are statements.</summary>
    public ValueList<string> Body { get; init; } = [];

    /// <summary>The other generated method that the body calls. The user may have replaced it.</summary>
    public Member? Callee { get; init; }

    /// <summary>Two methods with the same signature cannot stand in one type, unless they implement different interfaces.</summary>
    public string Signature =>
        $"{Name}({string.Join(", ", Parameters.Select(parameter => parameter.IsByRef ? "ref " + parameter.Type : parameter.Type))})";

    public static Member Constant(string type, string name, string literal, string summary) =>
        new(type, name) { Kind = MemberKind.Constant, Summary = summary, Body = [literal] };

    public Member Static() => this with { IsStatic = true };

    public Member Override() => this with { IsOverride = true };

    public Member Of(string contract) => this with { Interface = contract, IsPublic = false };

    public Member WithBody(params ValueList<string> body) => this with { Body = body };

    public Member Calling(Member callee, params ValueList<string> body) => this with { Callee = callee, Body = body };

    public Member WithFirst(Parameter first) => this with { Parameters = [first, .. Parameters.Skip(1)] };
}

internal enum MemberKind
{
    Method,
    Property,
    Constant,
    Field,

    /// <summary>Anything of the user's that is not a method. It has a type only if it is a field or a property with a getter.</summary>
    Other,
}

/// <summary>What happens to a generated member when the user has written one like it.</summary>
internal enum OnConflict
{
    /// <summary>The user's member of the same signature takes its place.</summary>
    IsReplaced,

    /// <summary>It is left out if it would take a call from any overload of the user's, inherited ones included.</summary>
    GivesWay,

    /// <summary>The user's member of the same signature is an error.</summary>
    Clashes,

    /// <summary>It implements an interface explicitly, even if a public method of the user's could do that.</summary>
    Stays,
}

/// <summary>An exception that a method documents.</summary>
internal sealed record Thrown(string Type, string When);

/// <summary>Everything that the generator adds to a type, except for its struct of constants.</summary>
internal sealed record TypeSurface(ValueList<string> Attributes, ValueList<string> Interfaces, ValueList<Member> Members);
