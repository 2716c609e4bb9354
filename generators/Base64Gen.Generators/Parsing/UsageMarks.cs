using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Parsing;

/// <summary>Finds the attributes that make the compiler object to the use of a member: <c>[Obsolete]</c> and its kin.</summary>
internal static class UsageMarks
{
    private const string Obsolete = "System.ObsoleteAttribute";
    private const string Experimental = "System.Diagnostics.CodeAnalysis.ExperimentalAttribute";

    /// <summary>Whether using some member of the type gives a warning. A <c>#pragma</c> can turn that off.</summary>
    public static bool AnyWarns(INamedTypeSymbol type) => type.GetMembers()
        .Any(member => AttributeNames.Find(member, Obsolete) is not null || AttributeNames.Find(member, Experimental) is not null);

    /// <summary>Whether using the member in its own type is an error. It is none if a type around it is obsolete too.</summary>
    public static bool Forbid(ISymbol member) =>
        AttributeNames.Find(member, Obsolete)?.ConstructorArguments.ElementAtOrDefault(1).Value is true
        && TargetParser.SelfAndParents(member.ContainingType).All(type => AttributeNames.Find(type, Obsolete) is null);
}
