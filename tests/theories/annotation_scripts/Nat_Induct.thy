(* Style: apply-style induction on a number, with the node and the key arbitrary. Reuse is equiv_valid. *)
theory Nat_Induct imports Model begin

fun chain :: "nat ⇒ nat ⇒ nat ⇒ nat srv" where
  "chain 0 k n = do link k n; load n od"
| "chain (Suc d) k n = do m ← creat; v ← load n; store m v; link k n; journal; w ← load m; chain d (k + w) m od"

lemma first[annotate]: "⦃valid_dir and node_at n⦄ chain d k n ⦃λ_. valid_dir⦄"
  apply (induct d arbitrary: k n)
   apply (wpsimp wp: fs_wps)
  apply (simp only: chain.simps)
  apply (wp fs_wps | assumption)+
  apply simp
  done

lemma plain: "noleak (valid_dir and node_at n) (chain d k n)"
  by (induct d arbitrary: k n) (wpsimp wp: fs_wps)+

text ‹The first proof did not need the node after the link of the base case.›
lemma "noleak (valid_dir and node_at n) (chain d k n)"
  by wpA (* error: node_at n *)

lemma link_node_at: "link k m ⦃node_at n⦄"
  by (wp fs_wps)

lemma reuse: "noleak (valid_dir and node_at n) (chain d k n)"
  by (wpA wp: link_node_at)

end
