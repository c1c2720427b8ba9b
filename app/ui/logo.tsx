export const Logo = () => (
  <span className="logo">
    conf<span>weave</span>
  </span>
);
