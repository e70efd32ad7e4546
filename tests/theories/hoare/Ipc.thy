(* Synchronous endpoints: branching over thread and endpoint states. *)
theory Ipc
  imports Monads
begin

datatype thread_state = Running | Inactive | Sending nat nat | Receiving nat
datatype endpoint = Idle | Senders "nat list" | Receivers "nat list"

record state =
  threads :: "nat ⇒ thread_state"
  endpoints :: "nat ⇒ endpoint option"
  buffer :: "nat ⇒ nat"
  cur :: nat
  transfers :: nat

type_synonym 'a kernel = "(state, 'a) nondet_monad"

definition get_state :: "nat ⇒ thread_state kernel" where
  "get_state t ≡ gets (λs. threads s t)"

definition set_state :: "nat ⇒ thread_state ⇒ unit kernel" where
  "set_state t st ≡ modify (λs. s⦇threads := (threads s)(t := st)⦈)"

definition get_endpoint :: "nat ⇒ endpoint kernel" where
  "get_endpoint p ≡ gets_the (λs. endpoints s p)"

definition set_endpoint :: "nat ⇒ endpoint ⇒ unit kernel" where
  "set_endpoint p ep ≡ do
     s ← get;
     assert (endpoints s p ≠ None);
     put (s⦇endpoints := (endpoints s)(p ↦ ep)⦈)
   od"

definition transfer :: "nat ⇒ nat ⇒ unit kernel" where
  "transfer m t ≡ modify (λs. s⦇buffer := (buffer s)(t := m), transfers := transfers s + 1⦈)"

definition send_ipc :: "bool ⇒ nat ⇒ nat ⇒ nat ⇒ unit kernel" where
  "send_ipc block t p m ≡ do
     ep ← get_endpoint p;
     case (ep, block) of
       (Idle, True) ⇒ do set_state t (Sending p m); set_endpoint p (Senders [t]) od
     | (Senders q, True) ⇒ do set_state t (Sending p m); set_endpoint p (Senders (q @ [t])) od
     | (Receivers (d # q), _) ⇒ do
         set_endpoint p (case q of [] ⇒ Idle | _ ⇒ Receivers q);
         transfer m d;
         set_state d Running
       od
     | (Receivers [], _) ⇒ fail
     | _ ⇒ return ()
   od"

definition receive_ipc :: "nat ⇒ nat ⇒ unit kernel" where
  "receive_ipc t p ≡ do
     ep ← get_endpoint p;
     case ep of
       Idle ⇒ do set_state t (Receiving p); set_endpoint p (Receivers [t]) od
     | Receivers q ⇒ do set_state t (Receiving p); set_endpoint p (Receivers (q @ [t])) od
     | Senders q ⇒ do
         assert (q ≠ []);
         sender ← return (hd q);
         rest ← return $ tl q;
         set_endpoint p (if rest = [] then Idle else Senders rest);
         st ← get_state sender;
         m ← case st of Sending _ m ⇒ return m | _ ⇒ fail;
         transfer m t;
         set_state sender Running
       od
   od"

definition cancel_ipc :: "nat ⇒ unit kernel" where
  "cancel_ipc t ≡ do
     st ← get_state t;
     case st of
       Sending p _ ⇒ do set_endpoint p Idle; set_state t Inactive od
     | Receiving p ⇒ do set_endpoint p Idle; set_state t Inactive od
     | _ ⇒ return ()
   od"

definition st_at :: "(thread_state ⇒ bool) ⇒ nat ⇒ state ⇒ bool" where
  "st_at P t s ≡ P (threads s t)"

definition ep_at :: "nat ⇒ state ⇒ bool" where
  "ep_at p s ≡ ∃ep. endpoints s p = Some ep"

fun valid_ep :: "endpoint ⇒ bool" where
  "valid_ep Idle = True"
| "valid_ep (Senders q) = (q ≠ [])"
| "valid_ep (Receivers q) = (q ≠ [])"

definition valid_eps :: "state ⇒ bool" where
  "valid_eps s ≡ ∀p ep. endpoints s p = Some ep ⟶ valid_ep ep"

abbreviation simple :: "thread_state ⇒ bool" where
  "simple st ≡ st = Running ∨ st = Inactive"

lemma get_state_inv[wp]: "get_state t ⦃P⦄"
  by (simp add: get_state_def)

lemma get_state_sp: "⦃P⦄ get_state t ⦃λrv. st_at ((=) rv) t and P⦄"
  by (wpsimp simp: get_state_def st_at_def)

lemma get_state_wp: "⦃λs. ∀st. st_at ((=) st) t s ⟶ Q st s⦄ get_state t ⦃Q⦄"
  unfolding get_state_def by wp (simp add: st_at_def)

lemma get_endpoint_wp: "⦃λs. ∀ep. endpoints s p = Some ep ⟶ Q ep s⦄ get_endpoint p ⦃Q⦄"
  unfolding get_endpoint_def by wpsimp

lemma get_endpoint_sp: "⦃P⦄ get_endpoint p ⦃λep s. P s ∧ endpoints s p = Some ep⦄"
  by (wpsimp wp: get_endpoint_wp)

lemma set_state_st_at:
  "⦃λs. if t = t' then P st else st_at P t' s⦄ set_state t st ⦃λ_. st_at P t'⦄"
  unfolding set_state_def st_at_def by wpsimp

lemma set_state_same: "⦃K (P st)⦄ set_state t st ⦃λ_. st_at P t⦄"
  by (wpsimp wp: set_state_st_at)

lemma set_state_other: "⦃st_at P t' and K (t ≠ t')⦄ set_state t st ⦃λ_. st_at P t'⦄"
  apply (rule hoare_gen_asm)
  apply (wp set_state_st_at)
  apply simp
  done

crunch set_endpoint, transfer
  for st_at[wp]: "λs. Q (st_at P t s)"
  (simp: st_at_def)

crunch set_state, transfer
  for endpoints[wp]: "λs. P (endpoints s)"

lemma valid_eps_lift:
  assumes eps: "⋀P. f ⦃λs. P (endpoints s)⦄"
  shows "f ⦃valid_eps⦄"
  unfolding valid_eps_def by (rule eps)

lemmas set_state_valid_eps[wp] = valid_eps_lift[OF set_state_endpoints]

lemma transfer_valid_eps[wp]: "transfer m t ⦃valid_eps⦄"
  by (wp valid_eps_lift)

lemma set_endpoint_valid_eps[wp]:
  "⦃valid_eps and K (valid_ep ep)⦄ set_endpoint p ep ⦃λ_. valid_eps⦄"
  apply (simp add: set_endpoint_def)
  apply wp
  apply (clarsimp simp: valid_eps_def)
  done

lemma set_endpoint_ep_at[wp]: "set_endpoint p ep ⦃λs. P (ep_at q s)⦄"
  unfolding set_endpoint_def
  apply wp
  apply (auto simp: ep_at_def)
  done

lemma send_ipc_valid_eps[wp]: "send_ipc b t p m ⦃valid_eps⦄"
  unfolding send_ipc_def
  apply (wpsimp wp: get_endpoint_wp)
  apply (auto split: list.splits)?
  done

lemma receive_ipc_valid_eps[wp]: "receive_ipc t p ⦃valid_eps⦄"
  unfolding receive_ipc_def
  apply (rule bind_wp[OF _ get_endpoint_sp])
  apply (case_tac ep; simp split del: if_split)
    apply (wpsimp wp: get_state_inv hoare_drop_imps hoare_vcg_all_lift)+
  done

lemma cancel_ipc_simple: "⦃⊤⦄ cancel_ipc t ⦃λ_. st_at simple t⦄"
  unfolding cancel_ipc_def
  apply (wpsimp wp: set_state_same get_state_wp)
  apply (auto simp: st_at_def)
  done

lemma cancel_ipc_other: "t ≠ t' ⟹ cancel_ipc t ⦃st_at P t'⦄"
  unfolding cancel_ipc_def by (wpsimp wp: set_state_st_at get_state_wp)

crunch send_ipc, receive_ipc, cancel_ipc
  for cur[wp]: "λs. P (cur s)"
  (wp: hoare_drop_imps hoare_vcg_all_lift)

lemma set_state_cur_st_at: "⦃λs. t = cur s⦄ set_state t Running ⦃λ_ s. st_at ((=) Running) (cur s) s⦄"
  apply (rule hoare_pre)
   apply wps
   apply (wp set_state_st_at)
  apply simp
  done

lemma transfer_cur_st_at: "transfer m t ⦃λs. st_at P (cur s) s⦄"
  by (rule hoare_lift_Pf[where f=cur]; wp)

lemma transfer_cur_st_at': "transfer m t ⦃λs. st_at P (cur s) s⦄"
  by (wp_pre, wps, wp, simp)

lemma transfer_cur_st_at'': "transfer m t ⦃λs. st_at P (cur s) s⦄"
  by (rule hoare_pre, (wps | wp)+) simp

lemma transfer_counts: "⦃λs. P (Suc (transfers s))⦄ transfer m t ⦃λ_ s. P (transfers s)⦄"
  by (simp add: transfer_def modify_def get_def put_def bind_def valid_def)

lemma transfer_result: "(r, s') ∈ fst (transfer m t s) ⟹ buffer s' t = m"
  by (clarsimp simp: transfer_def in_monad)

lemma transfer_result': "(r, s') ∈ fst (transfer m t s) ⟹ buffer s' t = m"
  by (clarsimp simp: transfer_def simpler_modify_def)

lemma get_state_same: "(r, s') ∈ fst (get_state t s) ⟹ s' = s"
  by (erule in_inv_by_hoareD[OF get_state_inv])

lemma get_state_same': "(r, s') ∈ fst (get_state t s) ⟹ s' = s"
  by (drule state_unchanged[OF get_state_inv]) simp

lemma get_endpoint_result: "(ep, s') ∈ fst (get_endpoint p s) ⟹ endpoints s p = Some ep"
  by (clarsimp simp: get_endpoint_def gets_the_def in_monad)

lemma send_keeps_cur:
  assumes step: "(r, s') ∈ fst (send_ipc b t p m s)"
  shows "cur s' = cur s"
  using step by (rule use_valid[OF _ send_ipc_cur]) simp

lemma send_keeps_eps: "⟦(r, s') ∈ fst (send_ipc b t p m s); valid_eps s⟧ ⟹ valid_eps s'"
  by (erule (1) post_by_hoare[OF send_ipc_valid_eps, rotated])

lemma round_trip: "do send_ipc True a p m; receive_ipc b p od ⦃valid_eps and (λs. cur s = c)⦄"
proof -
  have send: "send_ipc True a p m ⦃valid_eps and (λs. cur s = c)⦄" by wpsimp
  have recv: "receive_ipc b p ⦃valid_eps and (λs. cur s = c)⦄" by wpsimp
  show ?thesis by (rule bind_wp_fwd[OF send recv])
qed

lemma no_fail_set_endpoint[wp]: "no_fail (ep_at p) (set_endpoint p ep)"
  unfolding set_endpoint_def
  apply (rule no_fail_pre, wp)
  apply (clarsimp simp: ep_at_def)
  done

lemma empty_fail_send_ipc: "empty_fail (send_ipc b t p m)"
  unfolding send_ipc_def get_endpoint_def set_state_def set_endpoint_def transfer_def
  by wpsimp

lemma get_state_twice: "do a ← get_state t; b ← get_state t; f a b od = do a ← get_state t; f a a od"
  by (rule ext) (simp add: get_state_def exec_gets)

lemma set_then_get: "do set_state t st; get_state t od = do set_state t st; return st od"
  by (simp add: set_state_def get_state_def bind_def simpler_modify_def simpler_gets_def return_def)

lemma set_state_twice: "do set_state t a; set_state t b od = set_state t b"
  by (simp add: set_state_def modify_modify o_def)

end
