namespace Base64Gen.Generators.Model;

/// <summary>Something of the user's that takes up a name in the type: a member, a type parameter or the type itself.</summary>
/// <param name="Member">Its name and signature.</param>
/// <param name="Place">Where it is declared; null if it is inherited.</param>
/// <param name="IsGeneric">Whether it is a method with type parameters.</param>
internal sealed record UserMember(Member Member, Place? Place, bool IsGeneric)
{
    /// <summary>Whether a call of it is an error, because it is obsolete.</summary>
    public bool IsForbidden { get; init; }

    public bool IsMethod => Member.Kind == MemberKind.Method;

    /// <summary>Whether it is a method of the type itself, with the signature of the generated one.</summary>
    public bool IsTwinOf(Member generated) => Place is not null && IsMethod && !IsGeneric && Member.Signature == generated.Signature;

    /// <summary>Whether it is a twin that also agrees in what a signature leaves out, and so takes the same calls.</summary>
    public bool HasShapeOf(Member generated) => IsTwinOf(generated)
        && Member.Type == generated.Type
        && Member.IsStatic == generated.IsStatic
        && !Member.Parameters.Any(parameter => parameter.IsInOrRef);

    /// <summary>Whether generated code can call it as it would call the generated method.</summary>
    public bool CanStandInFor(Member generated) => Member.Interface is null && HasShapeOf(generated) && !IsForbidden;

    /// <summary>Whether it is a static field or property that generated code can read.</summary>
    public bool IsStaticValue(string type, string name) =>
        !IsMethod && Member.IsStatic && Member.Type == type && Member.Name == name && !IsForbidden;
}
