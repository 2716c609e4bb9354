namespace Base64Gen.Generators.Model;

/// <summary>Something of the user's that takes up a name in the type: a member, a type parameter or the type itself.</summary>
/// <param name="Member">Its name and signature.</param>
/// <param name="Place">Where it is declared; null if it is inherited.</param>
/// <param name="IsGeneric">Whether it is a method with type parameters.</param>
internal sealed record UserMember(Member Member, Place? Place, bool IsGeneric)
{
    public bool IsMethod => Member.Kind == MemberKind.Method;

    /// <summary>Whether it is a method of the type itself, with the signature of the generated one.</summary>
    public bool IsTwinOf(Member generated) => Place is not null && IsMethod && !IsGeneric && Member.Signature == generated.Signature;
}
