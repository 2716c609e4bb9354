namespace Base64Gen.Generators.Model;

/// <summary>A generated method as its user sees it: the signature and the documentation.</summary>
/// <param name="Returns">One of <see cref="TypeNames"/>.</param>
/// <param name="Name">The method's name.</param>
/// <param name="Parameters">Its parameters.</param>
internal sealed record Method(string Returns, string Name, params Parameter[] Parameters)
{
    /// <summary>XML.</summary>
    public string Summary { get; init; } = "";

    /// <summary>Besides the one that a parameter which refuses null implies.</summary>
    public Thrown[] Throws { get; init; } = [];

    /// <summary>Whether the method is left out where the user has one like it. Otherwise that is an error.</summary>
    public bool GivesWay { get; init; }

    /// <summary>Tells the overloads apart.</summary>
    public string Key => $"{Name}({string.Join(", ", Parameters.Select(parameter => parameter.Type))})";
}

/// <summary>An exception that a method documents.</summary>
internal sealed record Thrown(string Type, string When);
