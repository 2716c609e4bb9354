namespace Base64Gen.Generators.Model;

/// <summary>Something of the user's that has the name of a generated member.</summary>
/// <param name="Name">That name.</param>
/// <param name="Place">Where it is declared; null if it is inherited.</param>
/// <param name="Parameters">Null unless it is a method.</param>
/// <param name="IsGeneric">Whether it is a method with type parameters.</param>
internal sealed record UserMember(string Name, Place? Place, ValueList<UserParameter>? Parameters, bool IsGeneric)
{
    /// <summary>Whether it implements an interface's method of this name explicitly.</summary>
    public bool IsExplicit { get; init; }
}

/// <summary>A parameter of a user's method.</summary>
/// <param name="Type">Spelled as <see cref="TypeNames"/> are; null for one of the method's type parameters.</param>
/// <param name="IsByRef">Whether it is <c>in</c>, <c>ref</c> or <c>out</c>.</param>
/// <param name="IsOptional">Whether a call may leave it out.</param>
internal sealed record UserParameter(string? Type, bool IsByRef, bool IsOptional);
